const columns: number = 60;

export default { extends: '../tidy.base.yaml', width: columns * 2 };
