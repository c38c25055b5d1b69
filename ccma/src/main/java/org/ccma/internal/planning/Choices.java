package org.ccma.internal.planning;

import java.util.Optional;

/** The variants of one plan, in a fixed order. */
public interface Choices {
  /** Whether another choice is left to try. */
  boolean remain();

  /** Tries the next choice; empty where it breaks a hypothesis. */
  Optional<BuiltPlan> attempt();

  /** Hears whether the last attempt gave something new. */
  default void heard(boolean fresh) {}

  /** What the choices cover, if they go through all of it. */
  Optional<String> coverage();
}
