import { md5, sha1 } from '@noble/hashes/legacy.js';
import { sha224, sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import { bytesToHex, concatBytes } from '@noble/hashes/utils.js';
import { PyBytes } from '../../values/bytes';
import { typeError } from '../../values/errors';
import { defineMembers } from '../../values/function';
import { PyObject, type Value } from '../../values/value';
import { type Members, PyModule } from '../module';

type Digest = (data: Uint8Array) => Uint8Array;

class Hash extends PyObject {
  readonly typeName = 'HASH';
  readonly chunks: Uint8Array[] = [];

  constructor(
    readonly name: string,
    private readonly compute: Digest,
  ) {
    super();
  }

  update(data: Value): null {
    if (typeof data === 'string') throw typeError('Strings must be encoded before hashing');
    if (!(data instanceof PyBytes)) throw typeError('object supporting the buffer API required');
    this.chunks.push(data.data.slice());
    return null;
  }

  digest(): Uint8Array {
    return this.compute(concatBytes(...this.chunks));
  }

  override getAttribute(name: string): Value | undefined {
    return members(this, name);
  }
}

const members = defineMembers<Hash>('HASH', {
  name: ({ name }) => name,
  digest_size: (hash) => BigInt(hash.digest().length),
  'update(obj, /)': (hash, data) => hash.update(data),
  'digest()': (hash) => new PyBytes(hash.digest()),
  'hexdigest()': (hash) => bytesToHex(hash.digest()),
});

export function createHashlib(): PyModule {
  const inC: Members = {};
  for (const [name, compute] of Object.entries<Digest>({ md5, sha1, sha224, sha256, sha384, sha512 })) {
    inC[`${name}(data?, *, usedforsecurity?)`] = (data?) => {
      const hash = new Hash(name, compute);
      if (data !== undefined) hash.update(data);
      return hash;
    };
  }
  return new PyModule('hashlib', { inC });
}
