package org.ttycompat.host;

import java.util.function.ToIntBiFunction;
import org.ttycompat.api.Result;
import org.ttycompat.api.Structure;
import org.ttycompat.api.Tty;
import org.ttycompat.host.process.UnixProcess;
import org.ttycompat.ioctl.GuestMemory;
import org.ttycompat.ioctl.IoctlRouter;
import org.ttycompat.ioctl.Request;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.termios.Posix;
import org.ttycompat.termios.Termios;

/** The ioctls and the tc calls. Typed requests take the guest's own way, through the router. */
final class Controls {
  private final UnixProcess process;
  private final Platform platform;
  private final IoctlRouter router;

  Controls(UnixProcess process) {
    this.process = process;
    platform = process.platform();
    router = IoctlRouter.of(platform);
  }

  <T> T get(int fd, Ioctl.Getter<T> ioctl) {
    Request request = served(fd, ioctl);
    byte[] bytes = new byte[request.size()];
    raw(fd, request.number(), 0, GuestMemory.of(bytes));
    return ioctl.argument.decode(platform, bytes);
  }

  <T> void set(int fd, Ioctl.Setter<T> ioctl, T value) {
    Request request = served(fd, ioctl);
    byte[] bytes = ioctl.encoder.apply(platform, value);
    boolean byValue = request.argument() == Request.Argument.VALUE;
    long argument = byValue ? Argument.INT.decode(platform, bytes) : 0;
    raw(fd, request.number(), argument, GuestMemory.of(bytes));
  }

  void command(int fd, Ioctl.Command ioctl) {
    raw(fd, served(fd, ioctl).number(), 0, GuestMemory.of(new byte[0]));
  }

  int raw(int fd, long number, long argument, GuestMemory memory) {
    return process.control(
        router.request(number).map(Request::name).orElse("ioctl 0x" + Long.toHexString(number)),
        fd,
        open -> {
          int result = router.ioctl(open.tty(), number, argument, memory);
          return result >= 0 ? result : Result.failure(router.errno(result).orElseThrow());
        });
  }

  int posix(String name, int fd, ToIntBiFunction<Posix, Tty> call) {
    Posix posix = posix(name, fd);
    return process.control(name, fd, open -> call.applyAsInt(posix, open.tty()));
  }

  Termios tcgetattr(int fd) {
    Posix posix = posix("tcgetattr", fd);
    return process.ask("tcgetattr", fd, open -> posix.tcgetattr(open.tty()));
  }

  private Posix posix(String name, int fd) {
    if (!platform.has(Structure.TERMIOS)) {
      throw lacking(fd, name, "termios");
    }
    return Posix.of(platform);
  }

  /** Some platforms number a request that they do not serve. */
  private Request served(int fd, Ioctl ioctl) {
    return router
        .request(ioctl.toString())
        .filter(request -> request.argument() != Request.Argument.UNKNOWN)
        .orElseThrow(() -> lacking(fd, ioctl.toString(), "such request"));
  }

  /** What the platform answered to an unknown request, unless the descriptor is at fault first. */
  private RuntimeException lacking(int fd, String call, String what) {
    process.control(call, fd, open -> open.tty().check());
    return process.failure(
        call,
        platform.requestTable().unknown(),
        platform + " has no " + what + "; Profile.borrowing can add a structure");
  }
}
