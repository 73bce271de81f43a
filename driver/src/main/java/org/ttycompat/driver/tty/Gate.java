package org.ttycompat.driver.tty;

import static org.ttycompat.api.Result.WOULD_WAIT;

import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.driver.ldisc.Discipline;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.tty.PendingCall.Stage;
import org.ttycompat.profiles.abi.JobRule;

/** What every call passes first: its file must be usable, and job control must let it through. */
final class Gate {
  private final LineState line;
  private final Discipline<?> discipline;
  private final JobControl jobs;

  Gate(LineState line, Discipline<?> discipline, JobControl jobs) {
    this.line = line;
    this.discipline = discipline;
    this.jobs = jobs;
  }

  /** 0 if the call may go ahead, "would wait" if its process must stop, or else an error. */
  int admit(Descriptor file, PendingCall call, Caller caller, Access access) {
    int refusal = call.ending != PendingCall.NOT_ENDED ? call.ending : file.check();
    if (refusal != 0) {
      return refusal;
    }
    return caller == Caller.FREE ? proceed(call) : judge(call, caller, access);
  }

  private int judge(PendingCall call, Caller caller, Access access) {
    if (isPastTheCheck(call, access) || failsFirst(access)) {
      return 0;
    }
    return switch (jobs.judge(caller, access)) {
      case PROCEED -> proceed(call);
      case STOP -> stop(call, caller, access);
      case REFUSE -> Result.failure(Errno.EIO);
    };
  }

  private boolean isPastTheCheck(PendingCall call, Access access) {
    if (call.stage != Stage.ASLEEP) {
      return false;
    }
    boolean checksAgain = line.spec.jobs().has(JobRule.CHECKS_WOKEN_CALL);
    if (access == Access.READ) {
      // An attempt that comes before the kernel would have woken the reader changes nothing.
      return !checksAgain || !discipline.isReadable() && !call.read.isDue();
    }
    // Without a thread inside it, what looks like the rest of a write may be a new one.
    return !checksAgain && call.thread != null;
  }

  private boolean failsFirst(Access access) {
    return (access == Access.READ || access == Access.WRITE)
        && line.spec.jobs().has(JobRule.HANG_UP_PRECEDES_CHECK)
        && discipline.isHungUp();
  }

  private static int proceed(PendingCall call) {
    if (call.stage == Stage.SIGNALLED) {
      call.stage = Stage.NEW;
    }
    return 0;
  }

  /** The signal is sent once. No timer runs meanwhile, since its end could not end the call. */
  private int stop(PendingCall call, Caller caller, Access access) {
    if (access == Access.READ && line.spec.jobs().has(JobRule.BACKGROUND_READ_FAILS)) {
      jobs.signal(access.signal(), -caller.group());
      return Result.failure(Errno.EINTR);
    }
    if (call.stage != Stage.SIGNALLED) {
      call.stage = Stage.SIGNALLED;
      call.stopTimers();
      jobs.signal(access.signal(), -caller.group());
    }
    return WOULD_WAIT;
  }
}
