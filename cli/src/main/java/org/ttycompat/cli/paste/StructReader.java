package org.ttycompat.cli.paste;

import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.ttycompat.ioctl.IoctlRouter;
import org.ttycompat.ioctl.Request;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.profiles.json.Words;
import org.ttycompat.scenarios.engine.Struct;

/** Chooses the reader for a pasted structure: a print, a dump, or plain hexadecimal. */
public final class StructReader {
  /** For each structure, the requests that get it. Bytes alone are taken for the first. */
  private static final List<String> GETS =
      List.of(
          "TCGETS",
          "TIOCGETA",
          "TCGETA",
          "TIOCGETP",
          "TIOCGETC",
          "TIOCGLTC",
          "TIOCGWINSZ",
          "TCGLEN");

  private StructReader() {}

  /** Whether a text is a structure, and not stty's words. */
  public static boolean recognises(String text) {
    return PrintedStruct.isIn(text)
        || BriefTermios.isIn(text)
        || MemoryDump.isIn(text)
        || text.matches(
            "\\s*+(\\p{XDigit}{12,}+|0x\\p{XDigit}++[\\s,]++0x[x\\p{XDigit}\\s,]++)\\s*+");
  }

  /** A call of this request with the argument in the text, which may be blank. */
  public static PastedCall read(Profile profile, Request request, String text) {
    // The argument of a request that is not served is never looked at, so any will do.
    if (text.isBlank() || request.argument() == Request.Argument.UNKNOWN) {
      return PastedCall.of(request, Optional.empty(), OptionalLong.empty());
    }
    if (request.size() > 0) {
      return PastedCall.of(
          request, Optional.of(struct(profile, request, text)), OptionalLong.empty());
    }
    if (request.argument() != Request.Argument.VALUE) {
      throw new IllegalArgumentException(request + " has no argument to decode");
    }
    OptionalLong value = Words.number(text);
    if (value.isEmpty()) {
      throw new IllegalArgumentException(request + " takes a number, not " + Words.quote(text));
    }
    return PastedCall.of(request, Optional.empty(), value);
  }

  /** A structure that came without a request, as the result of the request that gets it. */
  public static PastedCall read(IoctlRouter router, String text) {
    Profile profile = router.profile();
    List<Request> gets =
        GETS.stream()
            .flatMap(name -> router.request(name).stream())
            .filter(get -> get.size() > 0)
            .toList();
    Stream<Request> candidates = gets.stream();
    if (PrintedStruct.isIn(text)) {
      PrintedStruct printed = new PrintedStruct(text);
      // Termio is tried first, since it has the stricter test.
      candidates =
          Stream.concat(gets.stream().filter(get -> get.type().equals("termio")), gets.stream())
              .filter(get -> printed.fits(Struct.of(profile, get)));
    }
    Request request =
        candidates
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException(profile + " has no such structure"));
    if (MemoryDump.isIn(text) && !PrintedStruct.isIn(text)) {
      refuseIfAnothersSize(MemoryDump.bytes(text, byteOrder(profile)).length, request, gets);
    }
    PastedCall call = read(profile, request, text);
    call.struct()
        .ifPresent(
            struct ->
                struct.note("No request was named, so this was read as " + request.type() + "."));
    return call;
  }

  /** A short dump is the start of the main structure, unless it could be all of a smaller one. */
  private static void refuseIfAnothersSize(int size, Request main, List<Request> gets) {
    for (Request other : gets) {
      if (size < main.size() && size == other.size()) {
        throw new IllegalArgumentException(
            "these %d bytes may be a %s or the start of a %s; put %s or %s before them"
                .formatted(size, other.type(), main.type(), other, main));
      }
    }
  }

  private static ByteOrder byteOrder(Profile profile) {
    return Platform.of(profile).encodings().layout("int").member("value").order();
  }

  private static PartialStruct struct(Profile profile, Request request, String text) {
    PartialStruct target = new PartialStruct(profile, request);
    if (PrintedStruct.isIn(text)) {
      new PrintedStruct(text).fill(target);
      return target;
    }
    if (BriefTermios.isIn(text)) {
      BriefTermios.fill(target, text);
      return target;
    }
    ByteOrder order = byteOrder(profile);
    boolean isDump = MemoryDump.isIn(text);
    byte[] bytes = isDump ? MemoryDump.bytes(text, order) : HexText.bytes(text, order, target);
    String mismatch = request + " takes " + request.size() + " bytes, not " + bytes.length;
    if (LibraryTermios.hasSize(target.shape(), bytes.length)) {
      LibraryTermios.requireKernelsOrder(target.shape());
      LibraryTermios.explain(target, mismatch);
    } else if (bytes.length != request.size() && !isDump) {
      throw new IllegalArgumentException(mismatch);
    } else if (bytes.length > request.size()) {
      LibraryTermios.requireKernelsOrder(target.shape());
      target.note(
          "The dump has %d bytes; shown are the first %d.".formatted(bytes.length, request.size()));
    }
    for (int i = 0; i < Math.min(bytes.length, request.size()); i++) {
      target.putByte(i, bytes[i]);
    }
    return target;
  }
}
