package org.ttycompat.driver.tty;

import static org.ttycompat.driver.snapshot.Archive.NEVER;

import java.util.List;
import org.ttycompat.driver.snapshot.Archive;
import org.ttycompat.driver.tty.PendingCall.Kind;
import org.ttycompat.profiles.json.Json;

/**
 * Carries a snapshot of format 1 over. It kept one read timer, one drain timer and one switch for
 * SIGIO in the terminal; now calls and files have their own.
 */
final class FormatOne {
  private FormatOne() {}

  /** Completes parts that have loaded all the fields that the formats share. */
  static void upgrade(Json snapshot, long now, Parts parts) {
    Json timer = snapshot.get("port").get("readTimer");
    long began = Archive.readMoment(timer.get("readBegan"), now);
    long expires = Archive.readMoment(timer.get("deadline"), now);
    if (began != NEVER || expires != NEVER) {
      parts.calls().inherit(null, Kind.READ).read.inherit(began, expires);
    }
    long drainEnds = Archive.readMoment(snapshot.get("drainEnds"), now);
    if (drainEnds != NEVER) {
      parts.calls().inherit(null, Kind.DRAIN).drainEnds = drainEnds;
    }
    // It does not say which file asked, so SIGIO lasts as it did: until they have all closed.
    boolean async = snapshot.get("port").get("async").bool();
    List<Json> entries = snapshot.get("files").items();
    List<Descriptor> files = parts.files().all();
    for (int i = 0; i < files.size(); i++) {
      Descriptor file = files.get(i);
      file.description().async = async;
      file.description().owner = async ? -parts.jobs().foreground() : 0;
      if (entries.get(i).get("writerSleeps").bool()) {
        parts.calls().inherit(file, Kind.WRITE);
      }
    }
  }
}
