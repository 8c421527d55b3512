import { withKeyrail } from '@keyrail/tooling/next';

// Without this, Next on 127.0.0.1 serves each rewritten path through a second request to itself.
export default withKeyrail({ skipProxyUrlNormalize: true });
