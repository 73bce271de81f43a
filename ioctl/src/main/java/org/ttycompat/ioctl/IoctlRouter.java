package org.ttycompat.ioctl;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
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
  private final Catalog<GuestMemory> catalog;
  private final Map<String, Long> numbers;

  /** The requests that have been needed so far. */
  private final Map<String, Request> byName;

  // An open-addressed table by number, since a map would box each one. A slot without a name is
  // empty. Threads may race to fill in a request: it is immutable, and all store the same one.
  private final long[] slotNumbers;
  private final @Nullable String[] slotNames;
  private final @Nullable Request[] slotRequests;

  private IoctlRouter(Platform platform, Map<String, Long> numbers, Map<String, Request> made) {
    this.platform = platform;
    this.numbers = numbers;
    table = platform.requestTable();
    catalog = new Catalog<>(platform, ARGUMENTS);
    byName = new ConcurrentHashMap<>(made);
    int slots = Integer.highestOneBit(numbers.size() + 1) * 8;
    slotNumbers = new long[slots];
    slotNames = new String[slots];
    slotRequests = new Request[slots];
    for (Map.Entry<String, Long> request : numbers.entrySet()) {
      String name = request.getKey();
      long number = request.getValue();
      int slot = slotOf(number);
      if (slotNames[slot] == null || name.equals(table.nameOf(number).orElse(name))) {
        slotNumbers[slot] = number;
        slotNames[slot] = name;
      }
    }
  }

  /** The router of a platform. */
  public static IoctlRouter of(Profile profile) {
    return new IoctlRouter(Platform.of(profile), profile.requests(), Map.of());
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
    Request known = numbered(number);
    int result = tty.check();
    if (result == 0 || result == REVOKED && known != null && AFTER_HANG_UP.contains(known.name())) {
      result = known == null ? table.answerToUnknown(number) : known.serve(tty, argument, memory);
    }
    return toGuest(result);
  }

  /** Serves a request by name. One that the platform does not number is an unknown request. */
  public int ioctl(Tty tty, String request, long argument, GuestMemory memory) {
    Long number = numbers.get(request);
    if (number != null) {
      return ioctl(tty, number, argument, memory);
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
    return Optional.ofNullable(numbered(table.significant(number)));
  }

  /** The request of this name. */
  public Optional<Request> request(String name) {
    return numbers.containsKey(name) ? Optional.of(named(name)) : Optional.empty();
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
    Map<String, Request> requests = new HashMap<>();
    numbers.forEach((other, its) -> requests.put(other, its == significant ? added : named(other)));
    requests.put(name, added);
    Map<String, Long> renumbered = new HashMap<>(numbers);
    renumbered.put(name, significant);
    return new IoctlRouter(platform, renumbered, requests);
  }

  private @Nullable Request numbered(long number) {
    Request likely = slotRequests[hash(number) & slotRequests.length - 1];
    return likely != null && likely.number() == number ? likely : search(number);
  }

  private @Nullable Request search(long number) {
    int slot = slotOf(number);
    Request request = slotRequests[slot];
    if (request == null && slotNames[slot] != null) {
      request = named(slotNames[slot]);
      slotRequests[slot] = request;
    }
    return request;
  }

  /** The request of a name that has a number. Synonyms share one. */
  private Request named(String name) {
    if (!byName.containsKey(name)) {
      Definition<GuestMemory> definition =
          catalog.find(name, Objects.requireNonNull(numbers.get(name)));
      boolean isSynonym = !definition.name().equals(name);
      byName.putIfAbsent(name, isSynonym ? named(definition.name()) : new Request(definition));
    }
    return Objects.requireNonNull(byName.get(name));
  }

  private static int hash(long number) {
    return (int) (number * 0x9e3779b97f4a7c15L >>> 40);
  }

  /** The slot that holds this number, or the empty one where it would go. */
  private int slotOf(long number) {
    int mask = slotNumbers.length - 1;
    int slot = hash(number) & mask;
    while (slotNumbers[slot] != number && slotNames[slot] != null) {
      slot = slot + 1 & mask;
    }
    return slot;
  }
}
