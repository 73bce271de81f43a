package org.ttycompat.termio;

import java.util.Arrays;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.View;
import org.ttycompat.profiles.abi.Layout;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.termio.TtyPage.Command;

/** Paging as TCGLEN and TCSLEN see it. */
final class PageView implements View<TtyPage> {
  private final Layout layout;
  private final int on;
  private final int off;
  private final int setLength;

  PageView(Platform platform) {
    layout = platform.encodings().layout("tty_page");
    on = platform.constant("PAGE_ON").orElse(1);
    off = platform.constant("PAGE_OFF").orElse(2);
    setLength = platform.constant("PAGE_SETL").orElse(4);
  }

  @Override
  public TtyPage read(TtyState state) {
    return new TtyPage(state.paging() ? Command.PAGE_ON : Command.NONE, false, state.pageLength());
  }

  @Override
  public boolean accepts(TtyPage page) {
    return page.command() != Command.UNDEFINED;
  }

  @Override
  public TtyState apply(TtyState state, TtyPage page) {
    boolean paging =
        switch (page.command()) {
          case NONE -> state.paging();
          case PAGE_ON -> true;
          case PAGE_OFF -> false;
          case UNDEFINED -> throw new IllegalArgumentException("tp_flags holds no paging command");
        };
    return state.withPaging(paging, page.setsLength() ? page.length() : state.pageLength());
  }

  @Override
  public int size() {
    return layout.size();
  }

  @Override
  public TtyPage decode(byte[] bytes) {
    byte[] image = layout.copyOf(bytes);
    long flags = layout.member("tp_flags").get(image);
    Command command =
        Arrays.stream(Command.values())
            .filter(one -> bits(one) == (flags & ~setLength))
            .findFirst()
            .orElse(Command.UNDEFINED);
    return new TtyPage(
        command, (flags & setLength) != 0, (int) layout.member("tp_slen").get(image));
  }

  @Override
  public byte[] encode(TtyPage page) {
    byte[] image = new byte[size()];
    layout
        .member("tp_flags")
        .put(image, bits(page.command()) | (page.setsLength() ? setLength : 0));
    layout.member("tp_slen").put(image, page.length());
    return image;
  }

  private int bits(Command command) {
    return switch (command) {
      case NONE -> 0;
      case PAGE_ON -> on;
      case PAGE_OFF -> off;
      case UNDEFINED -> on | off;
    };
  }
}
