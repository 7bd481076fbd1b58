db: { port: http }
