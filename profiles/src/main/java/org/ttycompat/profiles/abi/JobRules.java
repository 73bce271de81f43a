package org.ttycompat.profiles.abi;

import java.util.EnumSet;
import java.util.Set;
import org.ttycompat.api.Errno;
import org.ttycompat.profiles.json.Json;

/**
 * A platform's job control. A profile may leave any of it out, and gets what is usual in its
 * lineage.
 *
 * @param rules the rules that hold
 * @param foreignInput the error for TIOCSTI on another's terminal
 * @param foregroundRefused the error for TIOCSPGRP by an orphaned group, or after a hang-up
 * @param unknownGroup the error for TIOCSPGRP to a group that does not exist
 */
public record JobRules(
    Set<JobRule> rules, Errno foreignInput, Errno foregroundRefused, Errno unknownGroup) {
  /** Whether a rule holds. */
  public boolean has(JobRule rule) {
    return rules.contains(rule);
  }

  static JobRules read(Json json, Lineage lineage) {
    json.only("rules", "foreignInput", "foregroundRefused", "unknownGroup");
    Set<JobRule> rules = EnumSet.noneOf(JobRule.class);
    for (JobRule rule : JobRule.values()) {
      if (rule.isUsualIn(lineage)) {
        rules.add(rule);
      }
    }
    for (String name : json.get("rules").keys()) {
      Json holds = json.get("rules").get(name);
      JobRule rule = holds.constant(JobRule.class, "rule", name);
      if (holds.bool()) {
        rules.add(rule);
      } else {
        rules.remove(rule);
      }
    }
    boolean linux = lineage == Lineage.LINUX;
    return new JobRules(
        rules,
        errno(json.get("foreignInput"), linux ? Errno.EPERM : Errno.EACCES),
        errno(json.get("foregroundRefused"), linux ? Errno.ENOTTY : Errno.EIO),
        errno(json.get("unknownGroup"), usualUnknownGroup(lineage)));
  }

  private static Errno usualUnknownGroup(Lineage lineage) {
    if (lineage == Lineage.LINUX) {
      return Errno.ESRCH;
    }
    return lineage == Lineage.BSD44 ? Errno.EINVAL : Errno.EPERM;
  }

  private static Errno errno(Json field, Errno usual) {
    return field.exists() ? field.oneOf(Errno.class, "errno") : usual;
  }
}
