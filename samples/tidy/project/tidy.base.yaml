width: 100
profiles:
  ci: { strict: true }
