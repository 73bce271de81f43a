package org.ttycompat.profiles.abi;

/** The families of line discipline. */
public enum Lineage {
  V7,
  BSD43,
  SYSV,
  BSD44,
  LINUX,
  AIX,
  TTYDISC,
  LDTERM
}
