import * as encoding from "lib0/encoding";
import { writePermissionDenied } from "y-protocols/auth";
import { messageYjsSyncStep1, messageYjsSyncStep2, messageYjsUpdate } from "y-protocols/sync";
import { MESSAGE } from "../protocol.ts";

function message(type: number, write: (encoder: encoding.Encoder) => void): Uint8Array {
  return encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, type);
    write(encoder);
  });
}

const sync =
  (step: number) =>
  (data: Uint8Array): Uint8Array =>
    message(MESSAGE.sync, (encoder) => {
      encoding.writeVarUint(encoder, step);
      encoding.writeVarUint8Array(encoder, data);
    });

/** What the server sends. */
export const messages = {
  stateVector: sync(messageYjsSyncStep1),
  missing: sync(messageYjsSyncStep2),
  update: sync(messageYjsUpdate),
  presence: (update: Uint8Array): Uint8Array =>
    message(MESSAGE.awareness, (encoder) => encoding.writeVarUint8Array(encoder, update)),
  denied: (reason: string): Uint8Array =>
    message(MESSAGE.auth, (encoder) => writePermissionDenied(encoder, reason)),
  checkpoint: (number: number): Uint8Array =>
    message(MESSAGE.checkpoint, (encoder) => encoding.writeVarUint(encoder, number)),
  trouble: (reason: string): Uint8Array =>
    message(MESSAGE.trouble, (encoder) => encoding.writeVarString(encoder, reason)),
};
