package org.ttycompat.profiles.abi;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Setting;
import org.ttycompat.api.Structure;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.Profile;

class CodecPropertiesTest {
  @Provide
  Arbitrary<ModeCodec> codecs() {
    return Arbitraries.of(
        Profile.names().stream()
            .map(ProfileFiles::bundled)
            .map(Samples::codecs)
            .flatMap(List::stream)
            .toList());
  }

  @Provide
  Arbitrary<Platform> termiosPlatforms() {
    return Arbitraries.of(Profile.names())
        .map(ProfileFiles::bundled)
        .filter(platform -> platform.has(Structure.TERMIOS));
  }

  @Property(seed = "1", tries = 1000)
  void flagsAndCharactersReadBackAsSet(@ForAll("codecs") ModeCodec codec, @ForAll Random random) {
    TtyState before = codec.decode(TtyState.BLANK, anyImage(codec, random));
    byte[] image = anyImage(codec, random);
    byte[] back = codec.encode(codec.decode(before, image));
    for (Setting.Word word : Setting.Word.values()) {
      assertEquals(codec.word(image, word), codec.word(back, word), word.name());
    }
    for (String slot : codec.slots().byName().keySet()) {
      if (codec.holds(slot)) {
        assertEquals(image[codec.offsetOf(slot)], back[codec.offsetOf(slot)], slot);
      }
    }
  }

  @Property(seed = "2", tries = 1000)
  void settingWhatWasReadChangesNothing(@ForAll("codecs") ModeCodec codec, @ForAll Random random) {
    TtyState state = codec.decode(TtyState.BLANK, anyImage(codec, random));
    assertEquals(state, codec.decode(state, codec.encode(state)));
  }

  @Property(seed = "3", tries = 1000)
  void aModeChangesItsOwnBitOnly(
      @ForAll("termiosPlatforms") Platform platform, @ForAll Mode mode, @ForAll Random random) {
    ModeCodec codec = platform.codec("termios");
    TtyState state = codec.decode(TtyState.BLANK, anyImage(codec, random));
    byte[] on = codec.encode(state.with(mode));
    byte[] off = codec.encode(state.without(mode));
    for (Setting.Word word : Setting.Word.values()) {
      long changed = codec.word(on, word) ^ codec.word(off, word);
      assertEquals(
          word == mode.word() && platform.has(mode) ? codec.bits(mode).value() : 0,
          changed,
          mode + " in " + word);
    }
  }

  @Property(seed = "4")
  void aMemberAgreesWithByteBuffer(@ForAll long value, @ForAll boolean big) {
    ByteOrder order = big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    Member member = new Member("word", 2, 4, 1, 1, order);
    byte[] image = new byte[8];
    member.put(image, value);
    assertArrayEquals(ByteBuffer.allocate(8).order(order).putInt(2, (int) value).array(), image);
    assertEquals(value & 0xffffffffL, member.get(image));
    assertEquals((int) value, member.getSigned(image));
  }

  private static byte[] anyImage(ModeCodec codec, Random random) {
    byte[] image = new byte[codec.layout().size()];
    do {
      random.nextBytes(image);
    } while (!codec.accepts(image));
    return image;
  }
}
