package org.ttycompat.system.random;

import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.ttycompat.api.ControlChar;
import org.ttycompat.driver.OpenFile;

/** The keyboard and the screen of a crowd. Each action says all that could be seen of it. */
sealed interface FarEnd permits LineEnd, MasterEnd {
  int SCREENFUL = 4096;

  /** Types up to so many of the ledger's keys. */
  String type(int most);

  String endLine();

  String press(ControlChar key);

  /** Has the foreground group signalled, and any flush that goes with that done at once. */
  String pressSignalKey(ControlChar key);

  /** Takes up to so many bytes of output, or sleeps until there are some. */
  String look(int most);

  /** Takes all the output that time alone will bring. */
  void lookUntilIdle();

  boolean isConnected();

  /** Connects again if this kind of far end can, and says whether it did. */
  boolean reconnect();

  /** Does something that only this kind of far end can. */
  String actInItsOwnWay(SplittableRandom random);

  /** Goes on with the same files of a restored terminal. */
  void moveTo(UnaryOperator<OpenFile> restored);

  void checkNoWakeUpIsLost();
}
