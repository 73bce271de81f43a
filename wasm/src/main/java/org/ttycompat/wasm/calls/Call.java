package org.ttycompat.wasm.calls;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.dylibso.chicory.runtime.Instance;
import com.dylibso.chicory.runtime.Memory;
import com.dylibso.chicory.runtime.TrapException;
import com.dylibso.chicory.wasm.types.FunctionType;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** One call from a module: its arguments, and the memory that they point into. */
final class Call {
  final Instance instance;
  final long[] arguments;

  /** To C, address 0 is a bad pointer. A module from another language may keep data there. */
  private final boolean nullFaults;

  Call(Instance instance, long[] arguments, boolean nullFaults) {
    this.instance = instance;
    this.arguments = arguments;
    this.nullFaults = nullFaults;
  }

  int integer(int argument) {
    return (int) arguments[argument];
  }

  boolean isValid(int address, int length) {
    long end = Integer.toUnsignedLong(address) + Integer.toUnsignedLong(length);
    boolean isNull = nullFaults && address == 0;
    return length == 0 || !isNull && end <= size();
  }

  /** Fails with EFAULT unless the range lies in memory, and so do the methods below. */
  void check(int address, int length) {
    if (!isValid(address, length)) {
      throw new Wasi.Failure(Wasi.EFAULT);
    }
  }

  byte[] read(int address, int length) {
    check(address, length);
    return length == 0 ? new byte[0] : instance.memory().readBytes(address, length);
  }

  /** A copy of an array of structures. */
  ByteBuffer records(int address, int count, int size) {
    if (count < 0 || count > Integer.MAX_VALUE / size) {
      throw new Wasi.Failure(Wasi.EINVAL);
    }
    return ByteBuffer.wrap(read(address, count * size)).order(ByteOrder.LITTLE_ENDIAN);
  }

  void write(int address, byte[] bytes) {
    check(address, bytes.length);
    if (bytes.length > 0) {
      instance.memory().write(address, bytes);
    }
  }

  void writeInt(int address, int value) {
    write(address, buffer(Integer.BYTES).putInt(value).array());
  }

  long readLong(int address) {
    return records(address, 1, Long.BYTES).getLong();
  }

  void writeLong(int address, long value) {
    write(address, buffer(Long.BYTES).putLong(value).array());
  }

  /** The C string that an argument points to, with one byte in each char. */
  String string(int argument) {
    int start = integer(argument);
    int length = 0;
    while (read(start + length, 1)[0] != 0) {
      length++;
    }
    return new String(read(start, length), ISO_8859_1);
  }

  /** Stores a C string where an argument points, if the next gives room. Returns its length. */
  int putString(int argument, byte[] text) {
    if (text.length >= integer(argument + 1)) {
      throw new Wasi.Failure(Wasi.ERANGE);
    }
    write(integer(argument), Arrays.copyOf(text, text.length + 1));
    return text.length;
  }

  /**
   * Calls through a function pointer as an old machine would: the function takes as many of the
   * values as it has parameters, and may or may not return something.
   */
  long callPointer(int pointer, long... values) {
    int function = pointer > 0 && pointer < tableSize() ? instance.table(0).ref(pointer) : -1;
    if (function < 0) {
      throw new TrapException("uninitialized element " + pointer);
    }
    FunctionType type = instance.type(instance.functionType(function));
    long[] results =
        instance.getMachine().call(function, Arrays.copyOf(values, type.params().size()));
    return type.returns().isEmpty() ? 0 : results[0];
  }

  static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }

  private int tableSize() {
    return instance.tableCount() == 0 ? 0 : instance.table(0).size();
  }

  private long size() {
    Memory memory = instance.memory();
    return memory == null ? 0 : (long) memory.pages() * Memory.PAGE_SIZE;
  }
}
