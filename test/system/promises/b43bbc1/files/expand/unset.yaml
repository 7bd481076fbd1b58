name: ${UNSET}
