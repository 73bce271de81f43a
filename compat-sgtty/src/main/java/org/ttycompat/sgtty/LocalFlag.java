package org.ttycompat.sgtty;

/** The names in the local mode word. */
public enum LocalFlag {
  /** Erasing backs the cursor up. */
  LCRTBS,
  /** Print erased characters between slashes. */
  LPRTERA,
  /** Erasing rubs the character out. */
  LCRTERA,
  /** Send a tilde as a grave accent. */
  LTILDE,
  /** The carrier controls output. */
  LMDMBUF,
  /** No output processing. */
  LLITOUT,
  /** Background writers are stopped. */
  LTOSTOP,
  /** Output is being discarded. */
  LFLUSHO,
  /** No SIGHUP when the carrier drops. */
  LNOHANG,
  /** Never implemented; only stored. */
  LETXACK,
  /** The kill character rubs the line out. */
  LCRTKIL,
  /** Eight-bit input. */
  LPASS8,
  /** Echo control characters as ^X. */
  LCTLECH,
  /** The unfinished line is to be taken in again. */
  LPENDIN,
  /** Only the start character restarts output. */
  LDECCTQ,
  /** Signal characters flush nothing. */
  LNOFLSH
}
