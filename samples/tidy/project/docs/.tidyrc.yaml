extends: ../tidy.base.yaml
width: 30
