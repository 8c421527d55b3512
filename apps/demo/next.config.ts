import { withKeyrail } from '@keyrail/tooling/next';

export default withKeyrail({});
