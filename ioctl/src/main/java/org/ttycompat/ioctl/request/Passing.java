package org.ttycompat.ioctl.request;

/** How a request passes its argument. */
public enum Passing {
  /** Not at all. */
  NONE,
  /** As a number. */
  VALUE,
  /** As a pointer to bytes that the call reads. */
  IN,
  /** As a pointer to bytes that the call stores. */
  OUT,
  /** As a pointer to bytes that the call reads and then stores. */
  IN_OUT,
  /** The request is not served. */
  UNKNOWN
}
