storage: { path: ./data }
