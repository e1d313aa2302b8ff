import { configure } from 'fusion-seq';
import { beforeEach } from 'vitest';

const reset = () => void configure({ codegen: process.env.CODEGEN as 'auto' | 'always' | 'never' });
reset();
beforeEach(reset);
