package org.ttycompat.wasm.calls;

import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ttycompat.ioctl.GuestMemory;
import org.ttycompat.profiles.abi.Layout;
import org.ttycompat.profiles.abi.Member;

/**
 * A module's memory as the platform's machine would have held it. WebAssembly is little-endian and
 * its int has 32 bits, so the one structure or int that a call points to is converted on its way.
 */
final class ArgumentMemory implements GuestMemory {
  private final Call call;
  private final long pointer;
  private final @Nullable Layout layout;

  ArgumentMemory(Call call, long pointer, @Nullable Layout layout) {
    this.call = call;
    this.pointer = pointer;
    this.layout = layout;
  }

  @Override
  public boolean read(long address, byte[] into, int length) {
    Layout shape = shapeAt(address, length);
    int size = shape == null ? length : sizeInModule(shape);
    if (!call.isValid((int) address, size)) {
      return false;
    }
    byte[] bytes = call.read((int) address, size);
    System.arraycopy(shape == null ? bytes : toPlatform(shape, bytes), 0, into, 0, length);
    return true;
  }

  @Override
  public boolean write(long address, byte[] from, int length) {
    Layout shape = shapeAt(address, length);
    byte[] bytes = shape == null ? Arrays.copyOf(from, length) : toModule(shape, from);
    if (!call.isValid((int) address, bytes.length)) {
      return false;
    }
    call.write((int) address, bytes);
    return true;
  }

  static byte[] toPlatform(Layout layout, byte[] bytes) {
    byte[] image = Arrays.copyOf(bytes, layout.size());
    for (Member member : layout.members().values()) {
      member.put(image, inModule(layout, member).getSigned(bytes));
    }
    return image;
  }

  static byte[] toModule(Layout layout, byte[] image) {
    byte[] bytes = Arrays.copyOf(image, sizeInModule(layout));
    for (Member member : layout.members().values()) {
      inModule(layout, member).put(bytes, member.getSigned(image));
    }
    return bytes;
  }

  private @Nullable Layout shapeAt(long address, int length) {
    return layout != null && address == pointer && length == layout.size() ? layout : null;
  }

  private static Member inModule(Layout layout, Member member) {
    int bytes = isInt(layout) ? Integer.BYTES : member.bytes();
    return new Member(member.name(), member.offset(), bytes, 1, 1, ByteOrder.LITTLE_ENDIAN);
  }

  private static int sizeInModule(Layout layout) {
    return isInt(layout) ? Integer.BYTES : layout.size();
  }

  private static boolean isInt(Layout layout) {
    return layout.name().equals("int");
  }
}
