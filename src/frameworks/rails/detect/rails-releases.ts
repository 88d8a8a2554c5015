import { Releases } from "../../../migrations/releases.js";

export const RAILS_RELEASES = new Releases({
  title: "Rails",
  option: "rails-version",
  known: [
    "8.1.3",
    "8.0.5",
    "7.2.3",
    "7.1.6",
    "7.0.10",
    "6.1.7.10",
    "6.0.6.1",
    "5.2.8.1",
    "5.1.7",
    "5.0.7.2",
    "4.2.11.3",
  ],
  seriesLength: 2,
  oldestTested: "6.1",
  ifOlder: "the naming rules of 6.1 were assumed, for the same migration versions",
});
