stage: ${STAGE:-dev}.yaml
mailCatcher: localhost:1025
storage: { kind: disk, path: /var/shop }
