import { rmSync } from 'node:fs';
import { rollup } from 'rollup';
import config from '../rollup.config.mjs';
import { compile, createProgram } from './build/compile.mjs';

rmSync('dist', { recursive: true, force: true });
const program = createProgram();
compile(program);

const bundle = await rollup(config);
await Promise.all(config.output.map((output) => bundle.write(output)));
