package org.ttycompat.ioctl;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Tty;
import org.ttycompat.ioctl.request.ArgumentBuffer;
import org.ttycompat.ioctl.request.Catalog;
import org.ttycompat.ioctl.request.Definition;
import org.ttycompat.ioctl.request.Passing;
import org.ttycompat.ioctl.request.Payload;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.profiles.abi.RequestTable;

/**
 * Answers one platform's terminal ioctls. A router is immutable and serves any number of terminals
 * and threads. Give it the guest's request and argument as they are, with the file that the guest's
 * descriptor stands for and the memory that the argument may point into.
 *
 * <pre>{@code
 * Profile linux = Profile.named("linux");
 * IoctlRouter router = IoctlRouter.of(linux);
 * Tty tty = Terminal.of(linux).open();
 * GuestMemory memory = GuestMemory.of(new byte[4096]);
 * router.ioctl(tty, 0x5401, 0x100, memory);   // 0: TCGETS has stored the modes at 0x100.
 * router.ioctl(tty, 0x5401, 0x9000, memory);  // -14: EFAULT, as Linux numbers it.
 * }</pre>
 *
 * <p>A call returns what the guest's kernel would: 0 or more for success, or minus the guest's
 * errno number. {@link Result#WOULD_WAIT} means that the kernel would sleep: make the same call
 * again after the terminal has changed. A call stores exactly its structure's bytes, and a failed
 * one leaves the modes as they were.
 */
public final class IoctlRouter {
  private static final int REVOKED = Result.failure(Errno.EIO);
  private static final ArgumentBuffer<GuestMemory> ARGUMENTS =
      new ArgumentBuffer<>(GuestMemory::read, GuestMemory::write);

  /** The requests to which a revoked file has an answer of its own. */
  private static final Set<String> AFTER_HANG_UP =
      Set.of("FIONBIO", "FIOASYNC", "FIOCLEX", "FIONCLEX", "TIOCSPGRP");

  private final Platform platform;
  private final RequestTable table;
  private final Map<String, Request> byName;

  /** An open-addressed table: a map would box each number. */
  private final @Nullable Request[] byNumber;

  private IoctlRouter(Platform platform, Map<String, Request> byName) {
    this.platform = platform;
    this.byName = byName;
    table = platform.requestTable();
    byNumber = new Request[Integer.highestOneBit(byName.size() + 1) * 8];
    byName.forEach(
        (name, request) -> {
          int slot = slotOf(request.number());
          if (byNumber[slot] == null || name.equals(table.nameOf(request.number()).orElse(name))) {
            byNumber[slot] = request;
          }
        });
  }

  /** The router of a platform. */
  public static IoctlRouter of(Profile profile) {
    Platform platform = Platform.of(profile);
    // Synonyms share a definition, and so share a request.
    Map<Definition<GuestMemory>, Request> made = new IdentityHashMap<>();
    Map<String, Request> byName = new HashMap<>();
    Catalog.of(platform, ARGUMENTS)
        .forEach(
            (name, definition) -> byName.put(name, made.computeIfAbsent(definition, Request::new)));
    return new IoctlRouter(platform, byName);
  }

  /** The platform that it serves. */
  public Profile profile() {
    return platform;
  }

  /**
   * Serves a request by the guest's number.
   *
   * @param argument a pointer into {@code memory}, or a value, as the request has it
   */
  public int ioctl(Tty tty, long request, long argument, GuestMemory memory) {
    long number = table.significant(request);
    Request known = byNumber[slotOf(number)];
    int result = tty.check();
    if (result == 0 || result == REVOKED && known != null && AFTER_HANG_UP.contains(known.name())) {
      result = known == null ? table.answerToUnknown(number) : known.serve(tty, argument, memory);
    }
    return toGuest(result);
  }

  /** Serves a request by name. One that the platform does not number is an unknown request. */
  public int ioctl(Tty tty, String request, long argument, GuestMemory memory) {
    Request known = byName.get(request);
    if (known != null) {
      return ioctl(tty, known.number(), argument, memory);
    }
    return toGuest(tty.check() != 0 ? tty.check() : Result.failure(table.unknown()));
  }

  /** A {@link Result} as the guest sees it; for the results of reads and writes. */
  public int toGuest(int result) {
    return Result.isFailure(result) ? -platform.number(Result.errno(result)) : result;
  }

  /** The error that a result in the guest's numbers reports, if it reports one. */
  public Optional<Errno> errno(int guestResult) {
    return Arrays.stream(Errno.values())
        .filter(errno -> -platform.number(errno) == guestResult)
        .findFirst();
  }

  /** The request of this number. */
  public Optional<Request> request(long number) {
    return Optional.ofNullable(byNumber[slotOf(table.significant(number))]);
  }

  /** The request of this name. */
  public Optional<Request> request(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /**
   * This router with a request of the embedder's own, which replaces any of that name or number.
   *
   * @throws IllegalArgumentException if the number is wider than the platform's requests
   */
  public IoctlRouter with(String name, long number, IoctlHandler handler) {
    long significant = table.significant(number);
    boolean signExtended = (number | table.significant(-1) >> 1) == -1;
    if (significant != number && !signExtended) {
      throw new IllegalArgumentException(
          "0x" + Long.toHexString(number) + " is too wide for a request of " + platform);
    }
    Request added =
        new Request(
            new Definition<>(name, significant, Passing.UNKNOWN, Payload.NOTHING, handler::handle));
    Map<String, Request> requests = new HashMap<>(byName);
    requests.replaceAll((other, request) -> request.number() == significant ? added : request);
    requests.put(name, added);
    return new IoctlRouter(platform, requests);
  }

  /** The slot that holds this number, or the empty one where it would go. */
  private int slotOf(long number) {
    int mask = byNumber.length - 1;
    int slot = (int) (number * 0x9e3779b97f4a7c15L >>> 40) & mask;
    for (Request there; (there = byNumber[slot]) != null && there.number() != number; ) {
      slot = slot + 1 & mask;
    }
    return slot;
  }
}
