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
    if (test.value().length == 0) {
      return Selection.having().stream()
          .filter(profile -> Stream.of(test.having()).allMatch(one -> willHave(profile, one, test)))
          .map(profile -> profile.borrowing(test.borrowing()))
          .toList();
    }
    List<Profile> named =
        Stream.of(test.value())
            .map(name -> Profile.resolve(name).borrowing(test.borrowing()))
            .toList();
    for (Profile profile : named) {
      for (Structure structure : test.having()) {
        if (!profile.has(structure)) {
          throw new ExtensionConfigurationException(
              "@ProfileTest names " + profile + ", which has no " + structure);
        }
      }
    }
    return named;
  }

  /** Whether a profile has the structure, or the test lends it and the profile can take it. */
  private static boolean willHave(Profile profile, Structure structure, ProfileTest test) {
    if (!List.of(test.borrowing()).contains(structure)) {
      return profile.has(structure);
    }
    try {
      return profile.borrowing(structure).has(structure);
    } catch (IllegalArgumentException nothingToControl) {
      return false;
    }
  }
}
