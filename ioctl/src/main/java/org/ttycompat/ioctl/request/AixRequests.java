package org.ttycompat.ioctl.request;

import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Tty;
import org.ttycompat.api.Tty.Option;
import org.ttycompat.profiles.abi.Layout;

/** Logging and the enhanced-edit template of AIX PS/2. */
final class AixRequests {
  private static final int INVALID = Result.failure(Errno.EINVAL);

  /** The length with which LDSETDT leaves the stored text as it is. */
  private static final int KEEP_TEMPLATE = -1;

  private AixRequests() {}

  static <M> void addTo(Catalog<M> catalog) {
    if (catalog.has("tlog")) {
      addLogging(catalog, catalog.layout("tlog"));
    }
    if (catalog.has("dostmplt")) {
      Layout layout = catalog.layout("dostmplt");
      int capacity = catalog.platform().constant("DTBSIZE").orElse(0);
      Template<M> template = new Template<>(catalog.arguments(), layout, capacity);
      catalog.add("LDSETDT", Passing.IN, Payload.of(layout), template::set);
      catalog.add("LDGETDT", Passing.IN_OUT, Payload.of(layout), template::get);
    }
  }

  private static void addLogging(Catalog<?> catalog, Layout layout) {
    int on = catalog.platform().constant("TCLOG_ON").orElse(1);
    int setsQueue = catalog.platform().constant("TCLOG_QID").orElse(2);
    catalog.in(
        "TCLOG",
        Payload.of(layout),
        (tty, bytes) -> {
          long flags = layout.member("tl_flags").get(bytes);
          int queue = LineRequests.saturated(layout.member("tl_msgqid").getSigned(bytes));
          if ((flags & ~(on | setsQueue)) != 0) {
            return INVALID;
          }
          int result = (flags & setsQueue) != 0 ? tty.setOption(Option.LOG_QUEUE, queue) : 0;
          return result != 0 ? result : tty.setOption(Option.LOGGING, (int) flags & on);
        });
  }

  /** The structure points to the text, so both calls follow a second guest pointer. */
  private record Template<M>(ArgumentBuffer<M> arguments, Layout layout, int capacity) {
    int set(Tty tty, long argument, M memory) {
      byte[] image = new byte[layout.size()];
      if (!arguments.fill(memory, argument, image)) {
        return ArgumentBuffer.FAULT;
      }
      long length = layout.member("dt_tlen").getSigned(image);
      if (length == KEEP_TEMPLATE) {
        // Reading the template changes nothing, and fails under a discipline that has none.
        return Math.min(0, tty.template(new byte[capacity]));
      }
      if (length < 0) {
        return INVALID;
      }
      byte[] text = new byte[(int) Math.min(length, capacity)];
      boolean copied =
          text.length == 0 || arguments.fill(memory, layout.member("dt_tbuf").get(image), text);
      return copied ? tty.setTemplate(text) : ArgumentBuffer.FAULT;
    }

    int get(Tty tty, long argument, M memory) {
      byte[] image = new byte[layout.size()];
      if (!arguments.fill(memory, argument, image)) {
        return ArgumentBuffer.FAULT;
      }
      byte[] text = new byte[capacity];
      int length = tty.template(text);
      if (length < 0) {
        return length;
      }
      if (length > 0
          && arguments.out(memory, layout.member("dt_tbuf").get(image), text, length) != 0) {
        return ArgumentBuffer.FAULT;
      }
      layout.member("dt_tlen").put(image, length);
      return arguments.out(memory, argument, image, image.length);
    }
  }
}
