package org.ttycompat.sgtty;

import static org.ttycompat.api.ControlChar.VERASE;
import static org.ttycompat.api.ControlChar.VKILL;

import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.View;

/** The speeds, erase, kill and flags of TIOCGETP and TIOCSETP. */
final class SgttybView implements View<Sgttyb> {
  private final Mapping mapping;
  private final Sgttyb blank;

  SgttybView(Mapping mapping) {
    this.mapping = mapping;
    blank = new Sgttyb(mapping, new byte[mapping.layout("sgttyb").size()]);
  }

  @Override
  public Sgttyb read(TtyState state) {
    return blank
        .withMember("sg_ispeed", mapping.inputCode(state))
        .withMember("sg_ospeed", mapping.outputCode(state))
        .withErase(state.character(VERASE))
        .withKill(state.character(VKILL))
        .withFlags(mapping.flags(state).bits());
  }

  @Override
  public TtyState afterRead(TtyState state) {
    return mapping.afterFlagsRead(state);
  }

  @Override
  public boolean accepts(Sgttyb sgttyb) {
    mapping.checkOwns(sgttyb.mapping());
    return mapping.acceptsSpeed(sgttyb.inputCode()) && mapping.acceptsSpeed(sgttyb.outputCode());
  }

  @Override
  public TtyState apply(TtyState state, Sgttyb sgttyb) {
    if (!accepts(sgttyb)) {
      throw new IllegalArgumentException("the platform has no such speed code: " + sgttyb);
    }
    return mapping.withSgttyb(state, sgttyb);
  }

  @Override
  public int set(Tty tty, Tty.When when, Sgttyb sgttyb) {
    TtyState before = tty.state();
    int result = View.super.set(tty, mapping.timing(before, sgttyb.flagWord(), when), sgttyb);
    boolean discards = result == 0 && mapping.losesInput(before, sgttyb.flagWord());
    return discards ? tty.flush(Tty.Queue.TCIFLUSH) : result;
  }

  @Override
  public int size() {
    return mapping.layout("sgttyb").size();
  }

  @Override
  public Sgttyb decode(byte[] bytes) {
    return new Sgttyb(mapping, bytes);
  }

  @Override
  public byte[] encode(Sgttyb sgttyb) {
    mapping.checkOwns(sgttyb.mapping());
    return sgttyb.toBytes();
  }
}
