"""What people open after a build: exports, the report, the site, explanations and quotes."""
