uplinks:
  npm: { retries: many, colour: red }
  new: { retries: 1 }
