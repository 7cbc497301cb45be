-- Uploaded files, and the frames in which they hold occurrences. Two files may hold the same one.
create table capture (
  id          uuid primary key,
  name        text not null,
  uploaded_at timestamptz not null default now()
);

-- No foreign key to occurrence, which would slow its expiry. A capture expires at about that time.
create table capture_frame (
  capture    uuid not null references capture on delete cascade,
  occurrence uuid not null,
  frame      bigint not null,
  primary key (capture, occurrence)
);
create index capture_frame_by_occurrence on capture_frame (occurrence);
