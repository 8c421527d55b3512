const aboutASecret =
  /_(ID|URL|URI|PATH|FILE|NAME|HEADER|TTL|LENGTH|ENABLED|REQUIRED|EXPIRY|EXPIRES(_IN)?|TIMEOUT)$/;
const words =
  /(KEY|TOKEN|SECRET|PASSWORD|PASSPHRASE)S?(_|$)|(^|_)(PASSWD|SERVICE_ROLE|CREDENTIALS?)(_|$)|(^|_)(PASS|PWD|PW|PAT|SALT|PEPPER|DSN|AUTH|HASH|HEADERS|CONNECTION_STRING)$/;
const urls = /(DATABASE|DB|POSTGRES|MYSQL|MONGO|MONGODB|REDIS|AMQP|WEBHOOK)_UR[LI]$/;

/** For masking, where taking too much for a secret does no harm. */
export function mayBeSecretName(name: string): boolean {
  const upper = name.toUpperCase();
  return urls.test(upper) || (words.test(upper) && !aboutASecret.test(upper));
}
