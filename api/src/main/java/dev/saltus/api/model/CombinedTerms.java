package dev.saltus.api.model;

import java.util.List;

/** The combination of a given list of terms, whose processes are listed again for speed. */
record CombinedTerms(List<Term> terms, List<LevyModel> processes) implements LinearCombination {
  /** Leaves out the terms that add nothing, since their strips and cones would still count. */
  static LevyModel of(List<Term> all) {
    List<Term> terms = all.stream().filter(CombinedTerms::counts).toList();
    return terms.size() == 1 && terms.get(0).scale() == 1 && terms.get(0).pace() == 1
        ? terms.get(0).process()
        : new CombinedTerms(terms, terms.stream().map(Term::process).toList());
  }

  private static boolean counts(Term term) {
    LevyModel process = term.process();
    return term.scale() != 0
        && term.pace() != 0
        && (process.atomRate() != 0 || process.drift() != 0);
  }

  @Override
  public double scale(int term) {
    return terms.get(term).scale();
  }

  @Override
  public double pace(int term) {
    return terms.get(term).pace();
  }
}
