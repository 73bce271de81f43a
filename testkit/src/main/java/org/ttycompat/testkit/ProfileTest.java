package org.ttycompat.testkit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.extension.ExtendWith;
import org.ttycompat.api.Structure;
import org.ttycompat.profiles.Profile;

/**
 * Runs a test once on each platform, or on a selection. The test, and its {@code @BeforeEach} and
 * {@code @AfterEach} methods, may take that run's {@link TestTerminal} and {@link Profile}. The
 * message of every failure names the platform.
 *
 * <pre>{@code
 * @ProfileTest(having = SGTTYB)
 * void passwordIsNotEchoed(TestTerminal terminal) {
 *   Program<String> login = terminal.start(() -> askPassword(terminal.unix()));
 *   terminal.type("secret\r");
 *
 *   assertEquals("secret", login.result());
 *   terminal.assertScreen("Password:");
 *   terminal.assertModesRestored();
 * }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@TestTemplate
@ExtendWith(ProfileRuns.class)
@SuppressWarnings("exports") // Only JUnit needs the extension, and the package is open to it.
public @interface ProfileTest {
  /** The profiles, by name or file; by default all that are bundled. */
  String[] value() default {};

  /**
   * Selects the profiles that have all these structures, counting those that they borrow. A named
   * one must have them.
   */
  Structure[] having() default {};

  /** Structures to {@linkplain Profile#borrowing lend} each selected profile that lacks them. */
  Structure[] borrowing() default {};
}
