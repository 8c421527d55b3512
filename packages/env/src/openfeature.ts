export {
  createFlagClient,
  type FlagClient,
  type FlagClientOptions,
  type OpenFeatureClient,
  type RemoteExplanation,
  type RemoteUser,
} from './openfeature/client.js';
export { createFlagProvider, type FlagProvider } from './openfeature/provider.js';
