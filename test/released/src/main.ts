import { constantCase, get, leaves } from 'keyrail/core';
import { page } from './page.js';
import { texts } from './texts.js';
import { variables } from './variables.js';

const settings = { smtp: { maxRetries: 3 } };
const core = [constantCase('s3Bucket'), get(settings, 'smtp.maxRetries'), leaves(settings)];

console.log(JSON.stringify({ core, texts, page, variables }, null, 2));
