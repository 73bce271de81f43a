package org.ttycompat.testkit;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContextProvider;
import org.junit.platform.commons.support.AnnotationSupport;
import org.ttycompat.api.Structure;
import org.ttycompat.profiles.Profile;

/** Turns a {@link ProfileTest} into one run for each profile that it selects. */
final class ProfileRuns implements TestTemplateInvocationContextProvider {
  @Override
  public boolean supportsTestTemplate(ExtensionContext context) {
    return AnnotationSupport.isAnnotated(context.getTestMethod(), ProfileTest.class);
  }

  @Override
  public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(
      ExtensionContext context) {
    ProfileTest test =
        AnnotationSupport.findAnnotation(context.getTestMethod(), ProfileTest.class).orElseThrow();
    return selectedBy(test).stream().map(ProfileRun::new);
  }

  private static List<Profile> selectedBy(ProfileTest test) {
    List<Profile> profiles =
        test.value().length == 0
            ? Selection.having(test.having())
            : Stream.of(test.value()).map(Profile::resolve).toList();
    for (Profile profile : profiles) {
      for (Structure structure : test.having()) {
        if (!profile.has(structure)) {
          throw new ExtensionConfigurationException(
              "@ProfileTest names " + profile + ", which has no " + structure);
        }
      }
    }
    return profiles.stream().map(profile -> profile.borrowing(test.borrowing())).toList();
  }
}
