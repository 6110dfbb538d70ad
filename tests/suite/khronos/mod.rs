//! Holds our verdicts against the Khronos layer's, live on a driver.

mod chained;
mod differences;
mod hazards;
mod operations;
mod stage;
mod tally;
mod validity;
