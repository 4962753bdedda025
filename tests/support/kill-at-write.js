// Preloaded into a command, this sends it SIGKILL at its KILL_AT-th step of writing, halfway if that is a write.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

let steps = 0;
for (const name of ['writeSync', 'renameSync', 'rmSync']) {
  const original = fs[name];
  fs[name] = (target, data, ...rest) => {
    const counts = name === 'writeSync' ? target > 2 : String(target).includes('checks/examples');
    if (counts && ++steps === Number(process.env.KILL_AT)) {
      if (name === 'writeSync') original(target, data.slice(0, data.length / 2));
      process.kill(process.pid, 'SIGKILL');
    }
    return original(target, data, ...rest);
  };
}
syncBuiltinESMExports();
