/** Moves the markers and overlays of text that has been rearranged. */
import { type LispBuffer, LispMarker } from '../buffer';

/** Send each marker of BUFFER's text from FROM to TO inclusive to where MOVE says. */
export function relocateMarkers(
  { contents }: LispBuffer,
  from: number,
  to: number,
  move: (at: number) => number,
): void {
  const lifted = (contents.views as LispBuffer[]).flatMap(({ overlays }) =>
    overlays.listed(overlays.touching(from, to)),
  );
  for (const overlay of lifted) overlay.buffer!.overlays.remove(overlay);
  for (const marker of contents.markers.between(from, to)) contents.markers.place(marker, move(marker.position));
  for (const overlay of lifted.reverse()) {
    if (overlay.start > overlay.end) contents.markers.place(overlay.startMarker, overlay.end);
    overlay.buffer!.overlays.add(overlay);
  }
}

/** Hand the markers and overlays of BUFFER's present text over to it. */
export function adoptMarkers(buffer: LispBuffer): void {
  for (const marker of buffer.contents.markers.between(1, buffer.end)) {
    if (marker instanceof LispMarker) marker.owner = buffer;
  }
  for (const overlay of buffer.overlays.all()) overlay.buffer = buffer;
}
