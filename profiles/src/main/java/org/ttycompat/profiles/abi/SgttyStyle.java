package org.ttycompat.profiles.abi;

/** The ways in which a platform maps sgtty onto the state. */
public enum SgttyStyle {
  NONE,
  V7,
  BSD43,
  SYSV,
  BSD44,
  LINUX,
  AIX,
  SOLARIS,
  /** The platform had no sgtty; the user asked for one. */
  BORROWED
}
