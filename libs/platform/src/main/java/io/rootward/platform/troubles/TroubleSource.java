package io.rootward.platform.troubles;

import java.util.List;

/** A bean that knows of troubles. {@link Troubles} finds every one. */
public interface TroubleSource {
  /** Those that last now. Any thread may ask, so this answers from memory and never blocks. */
  List<Trouble> troubles();
}
