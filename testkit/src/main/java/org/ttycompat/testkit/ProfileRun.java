package org.ttycompat.testkit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.LifecycleMethodExecutionExceptionHandler;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.ttycompat.profiles.Profile;

/** One test on one profile. Its terminal is made when first asked for, and closed after it. */
final class ProfileRun
    implements TestTemplateInvocationContext,
        ParameterResolver,
        TestExecutionExceptionHandler,
        LifecycleMethodExecutionExceptionHandler,
        AfterEachCallback {
  private final Profile profile;
  private @Nullable TestTerminal terminal;

  ProfileRun(Profile profile) {
    this.profile = profile;
  }

  @Override
  public String getDisplayName(int invocationIndex) {
    return profile.name();
  }

  @Override
  public List<Extension> getAdditionalExtensions() {
    return List.of(this);
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    Class<?> type = parameter.getParameter().getType();
    return type == TestTerminal.class || type == Profile.class;
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    if (parameter.getParameter().getType() == Profile.class) {
      return profile;
    }
    if (terminal == null) {
      terminal = TestTerminal.of(profile);
    }
    return terminal;
  }

  @Override
  public void handleTestExecutionException(ExtensionContext context, Throwable failure)
      throws Throwable {
    throw explained(failure);
  }

  @Override
  public void handleBeforeEachMethodExecutionException(ExtensionContext context, Throwable failure)
      throws Throwable {
    throw explained(failure);
  }

  @Override
  public void handleAfterEachMethodExecutionException(ExtensionContext context, Throwable failure)
      throws Throwable {
    throw explained(failure);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    if (terminal != null) {
      try {
        terminal.close();
      } catch (AssertionError failure) {
        throw (AssertionError) explained(failure);
      }
    }
  }

  /** Gives the test's own assertions the context that the terminal's have in their message. */
  private Throwable explained(Throwable failure) {
    if (failure instanceof TerminalFailure) {
      return failure;
    }
    Throwable named = PlatformInFailures.name(profile, failure);
    named.addSuppressed(
        new Note(terminal == null ? "  profile   " + profile : terminal.toString()));
    return named;
  }

  private static final class Note extends Throwable {
    private static final long serialVersionUID = 1;

    Note(String text) {
      super("when the test failed\n" + text, null, false, false);
    }
  }
}
