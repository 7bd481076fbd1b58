x-shared: &shared
  host: anchored
db:
  <<: *shared
  port: 2
