package C1ke::Batch;

# What the tests of c1ke-batch share. Their mock prover is sh: each problem is a script that does
# what the prover would, and its header is a comment.

use strict;
use warnings;

use C1ke::Test qw(program run scratch slurp spew);
use Carp       qw(croak);
use Exporter   qw(import);
use JSON::PP;
use POSIX       qw(_exit);
use Time::HiRes qw(sleep time);

our @EXPORT_OK = qw(batch batch_folder stored_results says expects journal outcomes lines_of
    start_batch finish wait_until is_alive);

my $MOCK = 'provers: [{name: mock, command: [sh, "{problem}", "{certificate}"]}]';

sub says    { my ($status) = @_; return "echo '% SZS status $status for it'\n" }
sub expects { my ($status) = @_; return "# Status (c1) : $status\n" }

# A folder with batch.yaml, and each script as problems/NAME.p. The settings are lines of YAML.
sub batch_folder {
    my ( $settings, %scripts ) = @_;
    my $folder = scratch();
    spew( "$folder/problems/$_.p", $scripts{$_} ) for keys %scripts;
    $settings .= "\n$MOCK"                if $settings !~ /^provers:/m;
    $settings .= "\nproblems: [problems]" if $settings !~ /^problems:/m;
    spew( "$folder/batch.yaml", "$settings\n" );
    return $folder;
}

# A folder of results with these records, each given by how it differs from a usual one.
sub stored_results {
    my (@records) = @_;
    my %usual = (
        qw(problem one.p prover mock logic c1 status Theorem outcome correct problem_digest old),
        time_limit => 10 );
    my $json = JSON::PP->new->utf8;
    for my $each (@records) {
        $each = { %usual, %{$each} };
        $each->{wall} += 0;
    }
    my $folder = scratch();
    spew( "$folder/results.jsonl", join q{}, map { $json->encode($_) . "\n" } @records );
    return $folder;
}

sub batch {
    my ( $folder, @arguments ) = @_;
    return run( [ program('c1ke-batch'), @arguments ], folder => $folder );
}

sub lines_of { my ($path) = @_; return -e $path ? split /\n/, slurp($path) : () }

# The records in a folder of results.
sub journal {
    my ($results) = @_;
    return map { decode_json($_) } lines_of("$results/results.jsonl");
}

# One field of each record, by the problem's short name. The default is the outcome.
sub outcomes {
    my ( $results, $field ) = @_;
    return { map { $_->{problem} =~ s{.*/|[.]p$}{}gr => $_->{ $field // 'outcome' } }
            journal($results) };
}

# Starts c1ke-batch in a process group of its own, with its output in the file `said`.
sub start_batch {
    my ( $folder, @arguments ) = @_;
    my $child = fork // croak "fork: $!";
    return $child if $child;
    setpgrp;
    chdir $folder or _exit(126);
    open STDOUT, '>',  'said'   or _exit(126);
    open STDERR, '>&', \*STDOUT or _exit(126);
    exec program('c1ke-batch'), @arguments or _exit(127);
}

# Waits for it, and returns its wait status.
sub finish { my ($child) = @_; waitpid $child, 0; return $? }

# Whether the condition came true within a time that only a fault can exceed.
sub wait_until {
    my ($condition) = @_;
    my $deadline = time + 60;
    until ( $condition->() ) {
        return 0 if time > $deadline;
        sleep 0.01;
    }
    return 1;
}

# A zombie does not count, as no one here may be there to reap it.
sub is_alive {
    my ($process) = @_;
    my $stat = eval { slurp("/proc/$process/stat") };
    return $stat && $stat !~ /[)] Z / ? 1 : 0;
}

1;
