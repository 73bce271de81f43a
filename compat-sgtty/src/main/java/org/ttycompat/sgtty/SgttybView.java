package org.ttycompat.sgtty;

import static org.ttycompat.api.ControlChar.VERASE;
import static org.ttycompat.api.ControlChar.VKILL;

import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.View;
import org.ttycompat.profiles.abi.Layout;

/** The speeds, erase, kill and flags of TIOCGETP and TIOCSETP. */
final class SgttybView implements View<Sgttyb> {
  private final Mapping mapping;
  private final Layout layout;

  SgttybView(Mapping mapping) {
    this.mapping = mapping;
    layout = mapping.layout("sgttyb");
  }

  @Override
  public Sgttyb read(TtyState state) {
    byte[] image = new byte[layout.size()];
    layout.member("sg_ispeed").putExact(image, mapping.inputCode(state));
    layout.member("sg_ospeed").putExact(image, mapping.outputCode(state));
    layout.member("sg_erase").putExact(image, mapping.toByte(state.character(VERASE)));
    layout.member("sg_kill").putExact(image, mapping.toByte(state.character(VKILL)));
    layout.member("sg_flags").putExact(image, mapping.flags(state).bits());
    return new Sgttyb(mapping, image);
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
    return layout.size();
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
